const MAY_BE_ROUNDED = /\d{16}|\d[.eE]/;
const NUMERAL = /-?(\d+)(?:\.(\d+))?(?:[eE]([-+]?\d+))?/y;

/** Whether a numeral is read as a whole number that it does not spell, or as one beyond 2^53 - 1. */
function isRounded([text, whole, fraction = "", exponent = "0"]: RegExpExecArray): boolean {
  const value = Number(text);
  if (!Number.isSafeInteger(value)) return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  const point = Math.max(0, whole!.length + Number(exponent));
  return /[1-9]/.test((whole! + fraction).slice(point));
}

/**
 * The numbers in a valid JSON text that `JSON.parse` cannot be trusted with, such as 9007199254740993 or
 * 1.00000000000000001. No check of the parsed value could notice the second.
 */
export function* roundedNumbers(json: string): Generator<{ text: string; offset: number }, void> {
  if (!MAY_BE_ROUNDED.test(json)) return;
  let isInString = false;
  for (let offset = 0; offset < json.length; offset++) {
    const character = json[offset]!;
    if (character === "\\") offset++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === "-" || (character >= "0" && character <= "9"))) {
      NUMERAL.lastIndex = offset;
      const numeral = NUMERAL.exec(json)!;
      if (isRounded(numeral)) yield { text: numeral[0], offset };
      offset += numeral[0].length - 1;
    }
  }
}
