#!/usr/bin/env node
require('./launch.js').launch(process.argv.slice(2));
