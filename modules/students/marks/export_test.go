package marks

// ReadGrid lets a test read a grid without a request.
var ReadGrid = readGrid
