import { regionOf } from "../../../case/openfoam/foam-case.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import {
  componentCount,
  fieldFiles,
  parseFieldClass,
  type FieldFile,
  type Rank,
} from "../../../case/openfoam/field-files.ts";
import { asName, asNumbers, isKnown, itemsOf } from "../../../case/openfoam/read-value.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { outOfRange, rangeFault } from "../fields/physical-range.ts";
import { judgedEntries } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";

const unknownField: DiagnosticKind = {
  code: "set/unknown-field",
  severity: "warning",
  summary: "setFields is to set a field that the case does not have.",
  explanation:
    "setFields only changes files that exist in the start folder, and only if their class is the one named, as " +
    "`volScalarField` is by `volScalarFieldValue`. Otherwise it prints a warning and goes on, and the solver " +
    "starts from the field as it was.",
};

const wrongValue: DiagnosticKind = {
  code: "set/value",
  severity: "error",
  summary: "A value for setFields has the wrong number of components.",
  explanation: "A scalar is one number, and a vector three in brackets. setFields stops on anything else.",
};

interface Setting {
  readonly name: string;
  readonly at: Origin;
  readonly value: Value | undefined;
  /** The word such as `volScalarFieldValue`, in the list form. */
  readonly kind?: Value;
}

function listedSettings(entry: Entry): Setting[] {
  const items = itemsOf(entry) ?? [];
  return items.flatMap((kind, index) => {
    const [name, value] = items.slice(index + 1);
    const isKind = /^vol\w+FieldValue$/.test(asName(kind) ?? "");
    return isKind && name?.kind === "word" ? { name: name.text, at: name.origin, value, kind } : [];
  });
}

const keyedSettings = ({ entries }: Dictionary): Setting[] =>
  entries.map(({ key, keyOrigin, values }) => ({
    name: key,
    at: keyOrigin,
    value: values.length === 1 ? values[0] : undefined,
  }));

function checkValue({ name, value }: Setting, rank: Rank, report: Report): void {
  const components = value?.kind === "number" ? 1 : asNumbers(value)?.length;
  const impossible = value?.kind === "number" && rangeFault(name, value.value);
  if (impossible) report(outOfRange, value.origin, impossible);
  // Other lengths are no value at all, which the option's type reports.
  if (!value || !Object.values(componentCount).includes(components ?? 0)) return;
  if (components === componentCount[rank] && (value.kind === "number") === (rank === "scalar")) return;
  const wanted = rank === "scalar" ? "one number" : `${componentCount[rank]} numbers in brackets`;
  report(wrongValue, value.origin, `${name} is a ${rank} field and takes ${wanted}, so setFields stops.`);
}

function checkSetting(
  setting: Setting,
  fields: readonly FieldFile[],
  mayBeMade: boolean,
  report: Report,
): void {
  const { name, at, kind } = setting;
  const field = fields.find((each) => each.name === name);
  const named = asName(kind)?.replace(/Value$/, "");
  if (!field) {
    const meant = nearest(
      name,
      fields.map((each) => each.name),
    );
    if (mayBeMade && meant?.toLowerCase() !== name.toLowerCase()) return;
    report(
      unknownField,
      at,
      `There is no field ${name}, so setFields warns and sets nothing.${meant ? ` Did you mean ${meant}?` : ""}`,
      {
        fixes: meant ? [replaceWith(at, meant)] : [],
      },
    );
  } else if (!kind || named === field.className) checkValue(setting, field.rank, report);
  else if (parseFieldClass(named)) {
    report(unknownField, kind.origin, `${name} is a ${field.className}, so setFields does not set it.`, {
      fixes: [replaceWith(kind.origin, `${field.className}Value`)],
    });
  }
}

export const setValues: Rule<DocumentInCase> = {
  kinds: [unknownField, wrongValue],
  check(subject, report) {
    const { foamCase, document } = subject;
    if (document.name !== "setFieldsDict") return;
    const regions = regionOf(subject) ? [regionOf(subject)] : ["", ...foamCase.regions];
    const fields = regions.flatMap((region) => fieldFiles(foamCase, region));
    if (fields.length === 0) return;
    const { scripts, timeFolders } = foamCase;

    for (const { entry, option } of judgedEntries(subject)) {
      if (!/^(?:default(?:Field)?|field)?values$/i.test(option.key) || !isKnown(entry)) continue;
      for (const setting of entry.dictionary ? keyedSettings(entry.dictionary) : listedSettings(entry)) {
        const isElsewhere = [timeFolders.at(-1) ?? "0", "constant"].some((folder) =>
          foamCase.locate(`${folder}/${setting.name}`),
        );
        const mayBeMade =
          isElsewhere ||
          (scripts.exist && [setting.name, "mapFields"].some((word) => scripts.mayMention(word)));
        checkSetting(setting, fields, mayBeMade, report);
      }
    }
  },
};
