import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { number } from '../../format.ts';

const POINTS = 240;
const HEIGHT = 40;
const STEPS = 1000;

interface CurveProps {
  /** Best first. */
  scores: number[];
  cutoff: number;
  automatic: number;
  onMove(cutoff: number | undefined): void;
}

/** Score against rank. Ranks are spaced by their square root, since the ones that matter are the first. */
export function ScoreCurve({ scores, cutoff, automatic, onMove }: CurveProps): JSX.Element {
  const rankAt = (share: number): number => Math.max(1, Math.round(share ** 2 * scores.length));
  const path = useMemo(() => {
    const [high, low] = [scores[0], scores[Math.floor(scores.length * 0.98)]];
    const heightAt = (rank: number): number =>
      Math.max(0, (scores[rank - 1] - low) / (high - low || 1)) * (HEIGHT - 2);
    const points = Array.from(
      { length: POINTS + 1 },
      (_, x) => `${x},${HEIGHT - heightAt(rankAt(x / POINTS))}`,
    );
    return `M0,${HEIGHT}L${points.join('L')}V${HEIGHT}Z`;
  }, [scores]);
  const share = Math.sqrt(cutoff / scores.length);
  const move = (step: number): void => {
    const rank = rankAt(step / STEPS);
    // In a short list several steps mean one rank, and an arrow key must still move.
    onMove(
      rank === cutoff
        ? Math.min(Math.max(cutoff + Math.sign(step - Math.round(share * STEPS)), 1), scores.length)
        : rank,
    );
  };
  return (
    <div class="curve">
      <div class="curve-plot">
        <svg viewBox={`0 0 ${POINTS} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
          <clipPath id="kept">
            <rect width={share * POINTS} height={HEIGHT} />
          </clipPath>
          <path d={path} class="curve-all" />
          <path d={path} class="curve-kept" clip-path="url(#kept)" />
        </svg>
        <input
          type="range"
          aria-label="Cut-off"
          aria-valuetext={`${cutoff} terms`}
          max={STEPS}
          value={Math.round(share * STEPS)}
          onInput={(event) => move(event.currentTarget.valueAsNumber)}
        />
      </div>
      <p>
        Cut-off at <strong>{number(cutoff)}</strong> of {number(scores.length)}
        <br />
        {cutoff === automatic ? (
          <span class="muted">automatic; drag to move</span>
        ) : (
          <button type="button" class="link" onClick={() => onMove(undefined)}>
            back to {number(automatic)}
          </button>
        )}
      </p>
    </div>
  );
}
