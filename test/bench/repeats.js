const MAX_SOLVES = 3;
/** No further solve starts once this much time has gone into the model. */
const REPEAT_MILLISECONDS = 3000;

export const mayRepeat = (solves, milliseconds) => solves < MAX_SOLVES && milliseconds < REPEAT_MILLISECONDS;
