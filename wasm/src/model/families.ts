/** The kinds of random instance. core/src/model/generate.cpp draws them. */
export const familyNames = [
  "uniform",
  "correlated",
  "costed",
  "fleet",
  "unweighted",
  "classes",
  "proportional",
  "decimals",
  "skewed",
  "alike",
] as const;
