// The least that a jscodeshift transform could do to find accesses.
module.exports = (file, { jscodeshift }) => void jscodeshift(file.source).find(jscodeshift.MemberExpression).size();
module.exports.parser = 'ts';
