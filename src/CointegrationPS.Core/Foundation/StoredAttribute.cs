namespace CointegrationPS.Foundation;

/// <summary>
/// Marks a type, and each of its properties, that results take along through a job or Clixml. The name is the key in
/// what users keep, so tests/data/saved-shapes.txt records them all, and a change needs a migration.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
internal sealed class StoredAttribute : Attribute;
