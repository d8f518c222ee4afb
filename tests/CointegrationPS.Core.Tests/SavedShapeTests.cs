using System.Reflection;
using System.Runtime.CompilerServices;
using CointegrationPS.Saving;

namespace CointegrationPS.Tests;

public class SavedShapeTests
{
    [Fact]
    public void TheKeysAreThoseOnRecord()
    {
        var now = SavedFormat
            .Shapes.Select(shape =>
                $"{shape.Key.Name}: "
                + $"{string.Join(' ', shape.Value.Select(key => key.Name).Order(StringComparer.Ordinal))}"
            )
            .Order(StringComparer.Ordinal);
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, "saved-shapes.txt"), now);
        Assert.Equal(File.ReadAllLines(DataFile("saved-shapes.txt")), now);
    }

    [Fact]
    public void NoValueOfASavedTypeIsLeftBehind()
    {
        var forgotten = SavedFormat.Shapes.SelectMany(shape =>
            shape
                .Key.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Where(property => property.GetMethod.IsDefined(typeof(CompilerGeneratedAttribute)))
                .Select(property => property.Name)
                .Except(shape.Value.Select(property => property.Name).Append("EqualityContract"))
                .Select(name => $"{shape.Key.Name}.{name}")
        );
        Assert.Empty(forgotten);
    }
}
