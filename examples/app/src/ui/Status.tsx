// What loading and saving are doing, and what went wrong.
import { useSyncExternalStore } from 'react'
import { useDispatch } from 'react-redux'
import { deleteHistory, open } from '../open'
import { noticed, store, useAppSelector } from '../store'

const useAutosave = () => useSyncExternalStore(store.autosave.subscribe, store.autosave.status)

export const DeleteButton = ({ children }: { children: string }) => (
  <button className="danger" onClick={() => confirm('Delete every saved edit, in every tab?') && deleteHistory()}>
    {children}
  </button>
)

export const Loading = () => {
  const { task, fraction, failure, isDeleted } = useAppSelector((state) => state.status)
  return (
    <div className="loading">
      <h1>Cities</h1>
      {isDeleted ? (
        <>
          <p>Your history has been deleted from this browser.</p>
          <button className="primary" onClick={open}>
            Start again
          </button>
        </>
      ) : failure === null ? (
        <>
          <progress aria-label={task} value={fraction} />
          <p>{task}…</p>
        </>
      ) : (
        <>
          <p role="alert">{failure}</p>
          <div className="buttons">
            <button className="primary" onClick={open}>
              Try again
            </button>
            <DeleteButton>Delete the saved history</DeleteButton>
          </div>
        </>
      )}
    </div>
  )
}

export const SaveStatus = () => {
  const { _tag } = useAutosave()
  const { task, fraction } = useAppSelector((state) => state.status)
  return (
    <span role="status" className={`save ${_tag.toLowerCase()}`}>
      {_tag === 'Saving' && task === 'Saving' && fraction < 1 && <progress aria-label={task} value={fraction} />}
      {{ Loading: 'Loading…', Saving: 'Saving…', Saved: 'Saved', Failed: 'Not saved' }[_tag]}
    </span>
  )
}

export const Notices = () => {
  const dispatch = useDispatch()
  const status = useAutosave()
  const notice = useAppSelector((state) => state.status.notice)
  return (
    <>
      {status._tag === 'Failed' && (
        <div className="notice">
          <p role="alert">{status.error.message}. Your edits are still in this tab.</p>
          <button onClick={store.autosave.flush}>Try again</button>
        </div>
      )}
      {notice !== null && (
        <div className="notice">
          <p role="alert">{notice}</p>
          <button onClick={() => dispatch(noticed(null))}>Dismiss</button>
        </div>
      )}
    </>
  )
}
