export const RECIPE_VERSION = 2;
