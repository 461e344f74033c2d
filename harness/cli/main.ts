#!/usr/bin/env node
import { findInCache, requireIn } from "./code-cache";

const { main } = requireIn(__dirname, findInCache())("./program") as typeof import("./program");
void main(process.argv.slice(2));
