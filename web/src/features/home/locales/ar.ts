export default {
  greeting: 'مرحبًا، {{name}}',
};
