// Package conventions reads the modules' sources, and tests that none goes around the guarded ways to its data.
package conventions
