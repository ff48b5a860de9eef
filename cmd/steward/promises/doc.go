// Package promises tests that what each release offered and stored still works. Its testdata has
// one folder for each released storage format, written by that release's own binary.
package promises
