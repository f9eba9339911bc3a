#!/usr/bin/env node
import '../dist/main.joined.js';
