#!/usr/bin/env node
// Outside dist, so that a package manager can link the command before the first build.
require('../dist/cli/main.js')
