import {
  describeOption as describeAmrWindOption,
  typeNames,
} from "../server/src/ide/amr-wind/describe-option.ts";
import { allKinds } from "../server/src/rules/catalogue.ts";
import { familyOf } from "../server/src/rules/suppression.ts";
import { amrWindOptionGroups } from "../server/src/schema/amr-wind/catalogue.ts";
import { describeOption, describeType } from "../server/src/schema/openfoam/describe.ts";
import { allTables, type Table } from "../server/src/schema/openfoam/tables.ts";

const notice = "<!-- Made from the code by `npm run generate`. Do not edit. -->";

const page = (parts: readonly (string | undefined)[]): string =>
  `${[notice, ...parts].filter(Boolean).join("\n\n")}\n`;
const anchorOf = (heading: string): string =>
  `#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")}`;

/** Outside code, `<label>` would be taken for an HTML tag and vanish. */
const prose = (text: string): string =>
  text.replace(/(`+)[^]*?\1|</g, (match) => (match === "<" ? "\\<" : match));

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells
      .map((cell) =>
        prose(cell)
          .replaceAll("|", "\\|")
          .replace(/\s*\n\s*/g, " "),
      )
      .join(" | ")} |`;
  return rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

export async function rulesPage(): Promise<string> {
  const kinds = await allKinds();
  const families = [...new Set(kinds.map(({ code }) => familyOf(code)))];
  const titleOf = (family: string): string => family.replace("/*", "");
  return page([
    "# Rules",
    "`foamlens explain CODE` prints the same text. To change a severity or silence a rule, see " +
      "[configuration](configuration.md). A finding may be milder than listed here, where the case leaves room for doubt.",
    table(
      ["severity", "means"],
      [
        ["error", "The solver aborts."],
        ["warning", "It runs, but not as you meant."],
        ["info", "A convention."],
        ["hint", "It has no effect."],
      ],
    ),
    `Families: ${families.map((family) => `[${titleOf(family)}](${anchorOf(titleOf(family))})`).join(", ")}.`,
    ...families.flatMap((family) => [
      `## ${titleOf(family)}`,
      ...kinds
        .filter(({ code }) => familyOf(code) === family)
        .flatMap(({ code, severity, optIn, summary, explanation }) => [
          `### ${code}`,
          `**${optIn ? "Off unless given a severity" : severity}**: ${prose(summary)}`,
          prose(explanation),
        ]),
    ]),
  ]);
}

const columns = ["key", "type", "meaning"];

function openFoamSection({ path, options, choice }: Table, described: Set<string>): (string | undefined)[] {
  const rows = options.map((option) => [
    `\`${option.key}\``,
    describeType(option.type),
    [option.doc, ...describeOption(option)].join(" "),
  ]);
  const heading =
    path.length > 1
      ? `### ${path
          .slice(1)
          .map((step) => `\`${step}\``)
          .join(" › ")}`
      : undefined;
  const fresh = rows.filter((row) => !described.has(row.join()));
  const repeated = rows.filter((row) => !fresh.includes(row)).map(([key]) => key);
  for (const row of fresh) described.add(row.join());
  const reminder = repeated.length > 0 ? `As described above: ${repeated.join(", ")}.` : undefined;
  return [heading, choice?.doc && prose(choice.doc), table(columns, fresh), reminder];
}

function amrWindSections(): (string | undefined)[] {
  return amrWindOptionGroups.flatMap(({ prefix, type, doc, options }) => [
    `### \`${prefix}\`${type ? ` of type \`${type}\`` : ""}`,
    doc && prose(doc),
    table(
      columns,
      Object.entries(options).map(([key, option]) => [
        `\`${key}\``,
        typeNames[option.type],
        describeAmrWindOption(option),
      ]),
    ),
  ]);
}

export function optionsPage(): string {
  const tables = allTables();
  const described = new Set<string>();
  const files = [...new Set(tables.map(({ path }) => path[0]!))];
  return page([
    "# Options",
    "The keys that foamlens checks, completes and describes. `foamlens explain KEY` looks one up. " +
      "What several blocks share is described once, under the first.",
    ["AMR-Wind", ...files].map((title) => `- [${title}](${anchorOf(title)})`).join("\n"),
    "## AMR-Wind",
    ...amrWindSections(),
    ...files.flatMap((file) => [
      `## ${file}`,
      ...tables.filter(({ path }) => path[0] === file).flatMap((each) => openFoamSection(each, described)),
    ]),
  ]);
}
