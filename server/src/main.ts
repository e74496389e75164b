#!/usr/bin/env node
import { createProgram, run } from "./cli/program.ts";

void run(createProgram());
