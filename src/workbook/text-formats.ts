/** Text, in a locale with decimal commas. It marks the numbers of a file that semicolons separate. */
export const DECIMAL_COMMA_TEXT: string = "[$-407]@";
