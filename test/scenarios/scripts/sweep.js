require('node:fs').rmSync('cache/prices.txt');
