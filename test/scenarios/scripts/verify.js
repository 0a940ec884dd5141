if (require('../src/tax.js').vat !== 20) throw new Error('vat should be 20');
