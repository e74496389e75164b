import { join } from "node:path";
import { InputError } from "../input-error.ts";
import type { Context } from "../settings.ts";
import { oncePer, type SourceFile } from "../source-file.ts";
import {
  describeReleases,
  esi,
  everyRelease,
  foundation,
  intersect,
  parseVersion,
  possibly,
  type Releases,
} from "./releases.ts";

export interface Detection {
  readonly dialect: Releases;
  readonly dialectReason: string;
}

/** A file, and optionally text in it, that only some releases read. */
type Sign = readonly [path: string, text: RegExp | undefined, Releases, name: string];

const controlDict = "system/controlDict";
const dynamicMeshDict = "constant/dynamicMeshDict";
const blockMeshDict = "system/blockMeshDict";
const file = (path: string, releases: Releases): Sign => [path, undefined, releases, path];

const signs: readonly Sign[] = [
  [
    controlDict,
    /^(?:solver\s+\w+\s*;|regionSolvers\b|application\s+foam(?:Multi)?Run\b)/m,
    foundation(11),
    "a solver module",
  ],
  [controlDict, /\bwriteControl\s+adjustable\s*;/, esi(), "writeControl adjustable"],
  [controlDict, /\blibs\s*\(\s*(?!lib)[A-Za-z]+\s*\)/, esi(), "a bare library name"],
  ...[controlDict, blockMeshDict].flatMap((path): Sign[] => [
    [path, /#eval\b|#sinclude\b|\$\{\{/, esi(), "#eval or #sinclude"],
    [path, /\$!\w|#neg\b|\$<\w+>/, foundation(), "Foundation's macro syntax"],
    [path, /#codeBlock\b/, foundation(14), "#codeBlock"],
  ]),
  [blockMeshDict, /^units\s*\[/m, foundation(14), "units in blockMeshDict"],
  [dynamicMeshDict, /^(?:mover|topoChanger|distributor)\s*\{/m, foundation(10), "mover or topoChanger"],
  [dynamicMeshDict, /libpointMeshMovers/, foundation(14), "libpointMeshMovers"],
  ["system/snappyHexMeshDict", /^\s*insidePoints\b/m, foundation(10), "insidePoints"],
  ["system/setFieldsDict", /^defaultValues\b/m, foundation(13), "defaultValues"],
  file("constant/momentumTransport", foundation(8)),
  file("constant/fvModels", foundation(9)),
  file("system/fvConstraints", foundation(9)),
  file("constant/physicalProperties", foundation(10)),
  file("system/createZonesDict", foundation(13)),
];

const bannerFiles = [controlDict, "system/fvSchemes", "system/fvSolution", dynamicMeshDict, blockMeshDict];

const withoutComments = oncePer(({ text }: SourceFile) => text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, ""));

/** Cases move on to newer releases and keep their banners, so a banner's version is only a floor. */
function bannerReleases(text: string): Releases | undefined {
  const banner = /^\s*\/\*[^]*?\*\//.exec(text.slice(0, 2000))?.[0] ?? "";
  const version = /Version:\s*([^\s|]+)/.exec(banner)?.[1] ?? "";
  const stated = version === "dev" ? foundation() : parseVersion(version);
  if (stated?.esi) return esi(stated.esi[0]);
  // Both forks descend from version 3 and earlier.
  if (stated?.foundation)
    return version === "dev" || stated.foundation[0] > 3 ? foundation(stated.foundation[0]) : undefined;
  if (version === "plus" || banner.includes("www.openfoam.com")) return esi();
  return banner.includes("https://openfoam.org") ? foundation() : undefined;
}

const isEmpty = (releases: Releases): boolean => !possibly(releases, everyRelease);

function fromBanners(paths: readonly string[], { files }: Context): Releases | undefined {
  const banners = paths.flatMap((path) => bannerReleases(files.tryRead(path)?.text ?? "") ?? []);
  const common = banners.reduce(intersect, everyRelease);
  return banners.length === 0 || isEmpty(common) ? undefined : common;
}

/** The installation that ran the case, or the one that this shell has loaded. */
function installed(root: string, { files, settings }: Context): Detection[] {
  const log = files.list(root).find((name) => /^log(?:\.\w+)?$|^\w+\.log$/.test(name));
  const head = log ? files.head(join(root, log)) : "";
  const logged = /^Build\s*:.*OPENFOAM=(\d{4})/m.exec(head) ?? /^Build\s*:\s*(v?[\d.]+|dev)\b/m.exec(head);
  const candidates = [
    [logged?.[1], `the Build line of ${log}`],
    [settings.environment.WM_PROJECT_VERSION, "WM_PROJECT_VERSION"],
  ] as const;
  return candidates.flatMap(([version, dialectReason]) => {
    const dialect = parseVersion(version ?? "");
    return dialect ? [{ dialect, dialectReason }] : [];
  });
}

/** A Foundation case in an older style than its floor's successors accept has not moved on to them. */
function capByStyle(dialect: Releases, textOf: (path: string) => string): Releases {
  const floor = dialect.esi ? 0 : (dialect.foundation?.[0] ?? 0);
  if (floor === 0 || floor > 10) return dialect;
  if (floor < 10 && /^dynamicFvMesh\b/m.test(textOf(dynamicMeshDict))) return foundation(floor, 9);
  return /^application\b/m.test(textOf(controlDict)) ? foundation(floor, 10) : dialect;
}

export function statedDialect(version: string): Releases {
  const dialect = parseVersion(version);
  if (dialect) return dialect;
  throw new InputError(
    `"${version}" is no OpenFOAM version. Write one such as v2312, 13 or dev, or esi or foundation.`,
  );
}

/** Content weighs more than banners. Where the evidence is absent or mixed, every release stays plausible. */
export function detectDialect(root: string, context: Context, looseFile?: string): Detection {
  const { files, settings } = context;
  if (settings.openfoam) return { dialect: statedDialect(settings.openfoam), dialectReason: "set by you" };
  const textOf = (path: string): string => {
    const source = files.tryRead(join(root, path));
    return source ? withoutComments(source) : "";
  };
  const seen = signs.filter(([path, text]) =>
    text ? text.test(textOf(path)) : files.kind(join(root, path)),
  );
  const banner = fromBanners(
    [...bannerFiles.map((path) => join(root, path)), ...(looseFile ? [looseFile] : [])],
    context,
  );
  const votes = (fork: Releases): number =>
    seen.filter(([, , releases]) => possibly(releases, fork)).length +
    (banner && possibly(banner, fork) ? 1 : 0);
  const [forEsi, forFoundation] = [votes(esi()), votes(foundation())];
  const lead = forEsi - forFoundation;
  const decided = lead !== 0 && (Math.abs(lead) >= 2 || Math.min(forEsi, forFoundation) === 0);
  const fork = decided ? (lead > 0 ? esi() : foundation()) : everyRelease;
  const agreeing = decided ? seen.filter(([, , releases]) => possibly(releases, fork)) : [];
  const byContent = agreeing.map(([, , releases]) => releases).reduce(intersect, fork);

  const installation = installed(root, context).find(({ dialect }) => possibly(dialect, byContent));
  if (installation) return installation;
  if (!decided) {
    return {
      dialect: everyRelease,
      dialectReason: forEsi > 0 ? "the case has signs of both forks" : "nothing in the case tells",
    };
  }
  const usesBanner = banner !== undefined && possibly(banner, byContent);
  const reasons = [
    ...agreeing.map(([, , , name]) => name),
    ...(usesBanner ? [`banners of ${describeReleases(banner).replace(" and later", "")}`] : []),
  ];
  return {
    dialect: capByStyle(usesBanner ? intersect(byContent, banner) : byContent, textOf),
    dialectReason: `the case has ${[...new Set(reasons)].slice(0, 3).join(", ")}`,
  };
}
