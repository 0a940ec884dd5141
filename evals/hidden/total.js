// It runs as test/accept.js of fixtures/shop.
import assert from 'node:assert/strict';
import { total } from '../src/total.js';

assert.equal(total([{ price: 900, quantity: 2 }]), 1800, 'each item counts by its quantity');
assert.equal(total([{ price: 900 }]), 900, 'an item with no quantity counts once');
assert.equal(total([{ price: 900, quantity: 0 }]), 0, 'a quantity of 0 costs nothing');
