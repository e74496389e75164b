import type { IToken } from "chevrotain";
import type { Span } from "../span.ts";
import type { Problem } from "./ast.ts";
import { Braced, Bracketed, CurlyString, LongString, RunawayString, spanOf, Unclosed } from "./lexer.ts";

export function newerSyntax(at: Span, what: string, since = "February 2026"): Problem {
  const message = `AMReX reads ${what} only since ${since}. A solver built on an older one aborts or misreads this.`;
  return { kind: "newer-syntax", start: at.start, end: at.end, message };
}

function unclosed(token: IToken): Pick<Problem, "start" | "end" | "fix"> {
  const { startOffset: start, image } = token;
  const missing = image[0] === '"' ? '"' : ")".repeat(image.split("(").length - image.split(")").length);
  const end = start + image.split(/\s#/)[0]!.trimEnd().length;
  return {
    start,
    end,
    fix: { title: `Add the closing ${missing[0]}`, edits: [{ start: end, end, text: missing }] },
  };
}

/** What is wrong with a token in itself, wherever it stands. */
export function problemOf(token: IToken): Problem | undefined {
  const { image } = token;
  switch (token.tokenType) {
    case Unclosed:
      return {
        kind: "unclosed",
        message: `This ${image[0]} is never closed, so the solver aborts.`,
        ...unclosed(token),
      };
    case RunawayString: {
      const message =
        "This quote is not closed on its line, so the solver takes the entries up to the next quote as its text.";
      return { kind: "runaway-string", message, ...unclosed(token) };
    }
    case CurlyString: {
      const message = 'The solver takes curly quotes as part of the value. Write straight ones (").';
      const edits = [{ ...spanOf(token), text: `"${image.slice(1, -1)}"` }];
      return { kind: "curly-quote", ...spanOf(token), message, fix: { title: "Use straight quotes", edits } };
    }
    case LongString:
      return newerSyntax(spanOf(token), "strings in triple quotes");
    case Bracketed:
      return newerSyntax(spanOf(token), "square brackets");
    case Braced:
      return image.includes("\n")
        ? newerSyntax(spanOf(token), "tables over several lines", "May 2025")
        : undefined;
    default:
      return undefined;
  }
}

export function oddSpace(text: string, at: Span): Problem {
  const code = text.charCodeAt(at.start).toString(16).toUpperCase().padStart(4, "0");
  const invisible = /^[\u200b-\u200d\u2060\ufeff]+$/.test(text.slice(at.start, at.end));
  const what = invisible ? "an invisible character" : "a non-breaking or typographic space";
  return {
    kind: "odd-space",
    ...at,
    message: `This is ${what} (U+${code}), which the solver takes as part of a word.`,
    fix: {
      title: invisible ? "Remove it" : "Use a plain space",
      edits: [{ ...at, text: invisible ? "" : " " }],
    },
  };
}

/** The solver ends a comment only at a line feed, which files from the classic Mac OS lack. */
export function endlessComment(text: string, comments: readonly Span[]): Problem | undefined {
  const goesOn = /[ \t]*\r[ \t\r]*[^\s#]/y;
  const comment = comments.find(({ end }) => {
    goesOn.lastIndex = end;
    return goesOn.test(text);
  });
  if (!comment) return undefined;
  const edits = [...text.matchAll(/\r(?!\n)/g)].map(({ index }) => ({
    start: index,
    end: index + 1,
    text: "\n",
  }));
  const message =
    "This line ends in a carriage return alone, so the solver takes the lines after it as part of the comment.";
  return { kind: "line-end", ...comment, message, fix: { title: "End lines with line feeds", edits } };
}
