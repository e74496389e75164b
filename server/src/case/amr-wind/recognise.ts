const inputName = /\.(?:inp|i)$|(?:^|[\\/])inputs?(?:[._-][^\\/]*)?$/;
const ownKey = /^[ \t]*(?:amr|geometry|tagging|incflo|time|io|transport|turbulence|ABL)\.[\w.-]+[ \t]*=/m;

/** Abaqus and OpenFAST use `.inp` too, so the first lines must hold a key of AMR-Wind's. */
export function isAmrWindInput(path: string, head: string): boolean {
  return inputName.test(path) && ownKey.test(head);
}
