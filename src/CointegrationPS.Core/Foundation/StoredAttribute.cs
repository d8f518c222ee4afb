namespace CointegrationPS.Foundation;

/// <summary>
/// Marks a type that results take along through a job or Clixml, with every property that can be set. The name is the
/// key in what users keep, so tests/data/saved-shapes.txt records them all, and a change needs a migration.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredAttribute : Attribute;
