export default { title: 'Ledger' };
