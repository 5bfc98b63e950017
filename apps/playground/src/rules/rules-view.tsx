import "../styles/rules.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { draft, opening } from "../state/draft.ts";
import { Comparison } from "./comparison.tsx";
import { OwnRule } from "./own-rule.tsx";
import { StrategyForm } from "./strategy-form.tsx";

export function RulesView(): VNode {
  return <Sections key={opening.value} />;
}

function Sections(): VNode {
  // Code from a link comes first, to be read, and stays there once it has been agreed to.
  const [ruleFirst] = useState(draft.value.ruleFromLink);
  return (
    <>
      {ruleFirst && <OwnRule />}
      <StrategyForm />
      <Comparison />
      {!ruleFirst && <OwnRule />}
    </>
  );
}
