/** The most code that the editor holds, in UTF-16 code units. Lowering it would shut out links that exist. */
export const MAX_CODE_LENGTH = 100_000;

export const MAX_CODE_LABEL = `${MAX_CODE_LENGTH.toLocaleString('en')} characters`;

/** Only so many problems are marked and listed, so that thousands do not slow typing down. */
export const MAX_PROBLEMS = 100;

export const MAX_WIDTH = 1000;

export function isWidth(value: unknown): value is number {
    return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_WIDTH;
}
