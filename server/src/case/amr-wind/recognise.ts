const inputName = /(?:\.(?:inp|in|i)|(?:^|[\\/])inputs?(?:[._-][^\\/]*)?)$/i;
const otherFormat = /\.(?:py|sh|md|rst|ya?ml|json|toml|log|out|[ch]|cpp|js|ts|ipynb)$/i;

// Sections that AMR-Wind has and other AMReX codes lack.
const ownKey =
  /^[ \t]*(?:tagging\.[\w.+-]+|incflo\.physics|time\.stop_time|(?:ABL|TerrainDrag|Actuator)\.[\w.]+)[ \t]*=/m;
const sharedKey = /^[ \t]*(?:(?:amr|geometry|incflo|time|io|transport|turbulence)\.\w+|FILE)[ \t]*=/m;
const otherCode =
  /^[ \t]*(?:(?:erf|warpx|castro|maestro|pelec|peleLM|nyx|ns|mfix|remora|hipace)\.\w+[ \t]*=|\*[A-Za-z]{4})/m;

/** Whether a file's name alone leaves it possible, so that others need not be opened. */
export function mayBeAmrWindInput(path: string): boolean {
  return inputName.test(path) && !otherFormat.test(path);
}

/** By name and content. Abaqus, OpenFAST and other AMReX codes use the same names. `text` may be only the start. */
export function isAmrWindInput(path: string, text: string): boolean {
  if (!mayBeAmrWindInput(path)) return false;
  return ownKey.test(text) || (/\.inp$/i.test(path) && sharedKey.test(text) && !otherCode.test(text));
}
