"""The engine over columns: the same expression trees and grids as a single query, a chunk of rows at a time."""
