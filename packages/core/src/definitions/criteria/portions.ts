/** X.137 Table 3: the worst availability and mean time between service outages of each type of portion. */
export const X137_PORTIONS = {
  'national-a': { availability: 0.995, mtbsoHours: 1200 },
  'national-b': { availability: 0.99, mtbsoHours: 800 },
  'international-a': { availability: 0.995, mtbsoHours: 1600 },
  'international-b': { availability: 0.99, mtbsoHours: 800 },
} as const;
