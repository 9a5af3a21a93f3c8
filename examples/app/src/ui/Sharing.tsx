// The real nodes of the tree, at two steps.
import * as Debug from 'fp-ts-btree/Debug'
import type { Row } from 'fp-ts-btree/Redux'
import { useMemo, useState } from 'react'
import { selectTreeById } from '../cities'
import { formatNumber, type City } from '../city'
import type { Compared } from './Changes'

const showValue = ({ entity }: Row<City>) => entity.name

export const Sharing = ({ pair: { from, to }, ...states }: Compared) => {
  const [before, after] = [states.before, states.after].map((cities) => selectTreeById(cities))
  const [isFitted, setFitted] = useState(true)
  const { svg, shared, onlyFirst, onlySecond } = useMemo(
    () => ({
      ...Debug.sharing(before, after),
      svg: Debug.toSvg({ [`step ${from}`]: before, [`step ${to}`]: after }, { showValue }),
    }),
    [from, to, before, after],
  )

  return (
    <section className="sharing" aria-label="Shared nodes">
      <div className="bar">
        <h2>Shared nodes</h2>
        <button onClick={() => setFitted(!isFitted)}>{isFitted ? 'Full size' : 'Fit'}</button>
        <ul className="count legend">
          {from === to ? (
            <li className="first">
              {formatNumber(shared)} nodes in step {from}
            </li>
          ) : (
            <>
              <li className="shared">{formatNumber(shared)} shared</li>
              <li className="first">
                {formatNumber(onlyFirst)} only in step {from}
              </li>
              <li className="second">
                {formatNumber(onlySecond)} only in step {to}
              </li>
            </>
          )}
        </ul>
      </div>
      <div
        role="img"
        aria-label={`The nodes of steps ${from} and ${to}`}
        className={`scroll picture ${isFitted ? 'fitted' : ''}`}
        // toSvg escapes keys and values.
        dangerouslySetInnerHTML={{ __html: svg }}
      />
    </section>
  )
}
