// The least that a jscodeshift transform could do to find accesses.
module.exports = ({ path, source }, api) => {
  const jscodeshift = api.jscodeshift.withParser(path.endsWith('.tsx') ? 'tsx' : 'ts');
  jscodeshift(source).find(jscodeshift.MemberExpression).size();
};
