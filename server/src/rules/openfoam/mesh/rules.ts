export const meshRules = [];
