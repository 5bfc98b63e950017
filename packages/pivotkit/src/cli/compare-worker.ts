// The module that each thread of `pivotkit compare` runs. It is an entry of the bundle, beside cli.js.
import { serveRuns } from "@pivotkit/lab";

serveRuns();
