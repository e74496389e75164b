import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { numberOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { blockIn, dynamicMeshesOf, refinementsOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { isAttempted } from "../options/strays.ts";

const noDecomposition: DiagnosticKind = {
  code: "balance/no-decomposition",
  severity: "warning",
  summary: "Balancing is on, but the case has nothing to balance by.",
  explanation:
    "Balancing acts only in parallel runs, and takes its method from `system/decomposeParDict`. meshBalancing " +
    "reads `system/balanceParDict` instead, and first opens it at the first rebalance, so a job can run for " +
    "hours before it stops for want of the file.",
};

const noPreload: DiagnosticKind = {
  code: "balance/preload",
  severity: "warning",
  summary: "`cpuLoad` needs its library preloaded.",
  explanation:
    "blastAMR's `cpuLoad` times MPI calls by intercepting them, which works only if its library is loaded before " +
    "MPI. Listing it in `libs` is not enough, and the solver stops after a few steps. Start it with " +
    '`LD_PRELOAD="$FOAM_USER_LIBBIN/libamrLoadPolicies.so $FOAM_USER_LIBBIN/libamrCPULoad.so"`. The warning goes ' +
    "once a run script of the case sets `LD_PRELOAD`.",
};

const unevenCycle: DiagnosticKind = {
  code: "balance/cycle",
  severity: "warning",
  summary: "`maxLBCycleLength` is no multiple of `balanceInterval`.",
  explanation:
    "The measured times start afresh only at a step where the balance is checked. With any other length the " +
    "cycle is longer than stated: it is rounded up to the next multiple of `balanceInterval`.",
};

const outerSwitch: DiagnosticKind = {
  code: "balance/switched-off",
  severity: "warning",
  summary: "Balancing is set up, but not switched on.",
  explanation:
    "`balance` is off by default in current blastAMR, although its wiki says otherwise. With a `loadBalance` " +
    "block it must be on both inside and outside the block.",
};

function checkDecomposition(
  block: BoundBlock,
  asker: Entry,
  region: string,
  report: Report,
  name = "decomposeParDict",
): void {
  const { foamCase } = block;
  const document = foamCase.document(pathIn("system", region, name)) ?? foamCase.document(`system/${name}`);
  const at = valueOrigin(asker);
  if (foamCase.scripts.exist && foamCase.scripts.mayMention(name)) return;
  if (!document) {
    const consequence =
      name === "balanceParDict"
        ? "a parallel run stops at its first rebalance"
        : "the case runs in serial and nothing is balanced";
    report(noDecomposition, at, `There is no system/${name}, so ${consequence}.`);
  } else if (numberOf(document.dictionary.get("numberOfSubdomains")) === 1) {
    report(noDecomposition, at, `${name} has one subdomain, so there is nothing to balance.`);
  }
}

function checkCpuLoad(settings: BoundBlock, balancer: BoundBlock, report: Report): void {
  const {
    scripts,
    settings: { environment },
  } = settings.foamCase;
  if (
    !(scripts.exist && scripts.mayMention("LD_PRELOAD")) &&
    !environment.LD_PRELOAD?.includes("amrCPULoad")
  ) {
    report(
      noPreload,
      valueAt(balancer, "loadPolicy"),
      "cpuLoad stops the solver after a few steps, unless it is started with libamrLoadPolicies.so and libamrCPULoad.so in LD_PRELOAD. No run script of the case does that.",
    );
  }
  const [cycle, interval] = [numberIn(balancer, "maxLBCycleLength"), numberIn(settings, "balanceInterval")];
  if (!cycle || !interval || cycle < 0 || interval < 0 || cycle % interval === 0) return;
  const rounded = Math.ceil(cycle / interval) * interval;
  const written = balancer.entry("maxLBCycleLength");
  const at = valueOrigin(written ?? settings.entry("balanceInterval") ?? settings.entry("refineInterval")!);
  report(
    unevenCycle,
    at,
    `maxLBCycleLength, ${cycle}, is no multiple of balanceInterval, ${interval}, so the load is measured over ${rounded} steps.`,
    {
      fixes: written ? [replaceWith(at, String(rounded))] : [],
    },
  );
}

function checkBlastAmr(settings: BoundBlock, region: string, report: Report): void {
  const balancer = blockIn(settings, "loadBalance") ?? settings;
  const isOn = settings.value("balance");
  if (isOn === true) {
    checkDecomposition(settings, settings.entry("balance")!, region, report);
    if (balancer.value("loadPolicy") === "cpuLoad") checkCpuLoad(settings, balancer, report);
  }
  const intent = ["loadBalance", "loadPolicy", "allowableImbalance", "balanceInterval"]
    .map((key) => settings.entry(key))
    .find(Boolean);
  if (isOn === false && intent && !settings.entry("balance") && !isAttempted(settings, "balance")) {
    report(
      outerSwitch,
      intent.keyOrigin,
      `${intent.key} has no effect in current blastAMR without balance yes beside it.`,
      {
        fixes: [{ title: "Add balance yes;", edits: [appendEntries(settings.dictionary, ["balance yes;"])] }],
      },
    );
  }
}

export const balancing: Rule<FoamCase> = {
  kinds: [noDecomposition, noPreload, unevenCycle, outerSwitch],
  check(foamCase, report) {
    for (const { engine, settings, region } of refinementsOf(foamCase)) {
      if (engine === "blastAMR") checkBlastAmr(settings, region, report);
      else if (settings.option("enableBalancing") && settings.value("enableBalancing") === true) {
        checkDecomposition(settings, settings.entry("enableBalancing")!, region, report, "balanceParDict");
      }
    }
    for (const { root, region } of dynamicMeshesOf(foamCase)) {
      const distributor = blockIn(root, "distributor");
      if (distributor?.option("maxImbalance"))
        checkDecomposition(distributor, distributor.entry("type")!, region, report);
    }
  },
};
