export const RECIPE_VERSION = 1;
