// Names and numbers as they are written by hand. Everything here is text nodes: a name never becomes markup.
import type { Span } from "@pivotkit/report";
import type { VNode } from "preact";
import { preferences } from "../state/preferences.ts";
import { COMPACT, numberParts, ROOMY, signAndFactor } from "./number-text.ts";

/** A number, as a built-up fraction or as a decimal, as the reader prefers. */
export function Num({ value, compact }: { value: string; compact?: boolean }): VNode {
  const parts = numberParts(value, { decimals: preferences.value.decimals, ...(compact ? COMPACT : ROOMY) });
  return (
    <span class="num" title={parts[0] === "≈" && value.length < 200 ? value : undefined}>
      {parts.map((part) =>
        typeof part === "string" ? (
          part
        ) : (
          <span class="fraction">
            <span>{part[0]}</span>
            <span class="unseen">/</span>
            <span>{part[1]}</span>
          </span>
        ),
      )}
    </span>
  );
}

/** `x12` and `Cj` are a letter and its subscript; any other name is a word. */
export function splitName(name: string): [stem: string, subscript?: string] {
  const match = /^(\p{L})(\d+|(?<=[CZ])j|(?<=C)B)$/u.exec(name);
  return match ? [match[1], match[2]] : [name];
}

export function Name({ name }: { name: string }): VNode {
  const [stem, subscript] = splitName(name);
  return (
    <bdi class="name" title={name.length > 8 ? name : undefined}>
      {stem}
      {subscript && <sub>{subscript}</sub>}
    </bdi>
  );
}

interface TermProps {
  coefficient: string;
  name: string;
  first?: boolean;
  compact?: boolean;
}

/** A coefficient and its variable, with the sign that joins it to a sum. */
export function Term({ coefficient, name, first, compact }: TermProps): VNode {
  const [sign, factor] = signAndFactor(coefficient);
  const isSum = /[^e][+-]/.test(factor);
  return (
    <span class="term">
      {first ? sign === "−" && sign : <span class="sign">{sign}</span>}
      {isSum && "("}
      {factor && <Num value={factor} compact={compact} />}
      {isSum && ")"}
      <Name name={name} />
    </span>
  );
}

/** An explanation from the report package. One that opens with its step's name has that stand out. */
export function Sentences({ spans }: { spans: readonly Span[] }): VNode {
  const [head, ...rest] = joined(spans);
  const [, lead = "", remainder = ""] =
    /^((?:Step [\d.]+(?:, [a-z ]+\.)?|Phase 1\.|Pivot \d+\.|Dual simplex\.)(?= ))?(.*)$/s.exec(
      head?.text ?? "",
    ) ?? [];
  return (
    <>
      {lead && <strong>{lead}</strong>}
      {[{ ...head, text: remainder }, ...rest].map(({ text, kind }) => {
        if (kind === "name") return <Name name={text} />;
        return kind === "number" ? <Num value={text} /> : text;
      })}
    </>
  );
}

function joined(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const span of spans) {
    const last = runs.at(-1);
    if (last && !last.kind && !span.kind) last.text += span.text;
    else runs.push({ ...span });
  }
  return runs;
}
