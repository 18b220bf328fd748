#!/usr/bin/env node
import '../dist/services/cli/dictionaries/nat-ptd.js';
