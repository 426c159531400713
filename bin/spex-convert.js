#!/usr/bin/env node
require('./launch.js').launch(['convert', ...process.argv.slice(2)]);
