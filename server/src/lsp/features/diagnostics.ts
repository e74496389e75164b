import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Finding } from "../../rules/rule.ts";
import { checksOf } from "../checks.ts";
import { toRange } from "../convert.ts";
import type { Feature, Session } from "../session.ts";

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toDiagnostic(
  { at, severity, code, message, related }: Finding,
  session: Session,
): Diagnostic {
  return {
    range: toRange(at.file, at),
    severity: severities[severity],
    code,
    source: "foamlens",
    message,
    relatedInformation: related.map((place) => ({
      location: session.locationOf(place.at),
      message: place.message,
    })),
  };
}

/** Pushes the findings of each open file's target, for its unopened files too. */
export const diagnostics: Feature = (session) => {
  const checks = checksOf(session);
  let published = new Map<string, string>();

  checks.onUpdate(() => {
    const byUri = new Map<string, Diagnostic[]>();
    for (const { uri, language } of session.documents.values()) if (language) byUri.set(uri, []);
    for (const finding of checks.findings) {
      const uri = session.uriOf(finding.at.file.path);
      if (!byUri.has(uri)) byUri.set(uri, []);
      byUri.get(uri)!.push(toDiagnostic(finding, session));
    }
    const before = published;
    published = new Map();
    // Cleared first: a client may spell the URI of a file that it has just opened differently from us.
    for (const uri of before.keys()) {
      if (!byUri.has(uri)) void session.connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const [uri, list] of byUri) {
      const params = { uri, version: session.document(uri)?.version, diagnostics: list };
      published.set(uri, JSON.stringify(params));
      if (published.get(uri) !== before.get(uri)) void session.connection.sendDiagnostics(params);
    }
  });
  return {};
};
