// The tasks that no first answer needs. A worker loads them when it is first asked for one.
export { byHand } from "./by-hand.ts";
export { checkEntries } from "./check-entries.ts";
export { attachment, spreadsheet } from "./files.ts";
export { expansion, form } from "./forms.ts";
export { latexOfAnswer, latexOfForm } from "./latex.ts";
export { practice } from "./practice.ts";
export { race } from "./race.ts";
export { allFrames, frame, stepsText, trace } from "./trace.ts";
