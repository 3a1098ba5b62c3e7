/** What the two compared runs are called. Every change is from the first to the second. */
export const SIDE_LETTERS = ['A', 'B'] as const;
