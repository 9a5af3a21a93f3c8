import { ActionCreators } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import { useEffect } from 'react'
import { useDispatch } from 'react-redux'
import { useAppSelector } from '../store'
import { DeleteButton, SaveStatus } from './Status'

export const Header = () => {
  const dispatch = useDispatch()
  const canUndo = useAppSelector((state) => Timeline.canUndo(state.history))
  const canRedo = useAppSelector((state) => Timeline.canRedo(state.history))

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const isTyping = event.target instanceof HTMLInputElement || document.querySelector('dialog[open]') !== null
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
      event.preventDefault()
      dispatch(event.shiftKey ? ActionCreators.redo() : ActionCreators.undo())
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  }, [dispatch])

  return (
    <header>
      <h1>Cities</h1>
      <p>Every version kept, in fp-ts-btree</p>
      <SaveStatus />
      <button disabled={!canUndo} title="Ctrl+Z" onClick={() => dispatch(ActionCreators.undo())}>
        Undo
      </button>
      <button disabled={!canRedo} title="Ctrl+Shift+Z" onClick={() => dispatch(ActionCreators.redo())}>
        Redo
      </button>
      <DeleteButton>Delete my data</DeleteButton>
    </header>
  )
}
