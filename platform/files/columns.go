package files

// Columns says where a module's table names a stored file, if that is no document or photo.
type Columns struct {
	// Record is the column with the id of the record that the file belongs to, and File that with its own.
	Table, Record, File string
}
