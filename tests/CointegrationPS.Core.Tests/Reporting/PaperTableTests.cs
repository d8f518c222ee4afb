using CointegrationPS.Estimation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Studies;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace CointegrationPS.Tests.Reporting;

public class PaperTableTests
{
    [Theory]
    [InlineData(1, "1.00")]
    [InlineData(0.99996, "1.00")]
    [InlineData(-0.012345, "-0.0123")]
    [InlineData(123456, "123000")]
    [InlineData(4.56e-7, "4.56e-7")]
    [InlineData(-0.0, "0.00")]
    public void ANumberHasThreeSignificantDigits(double value, string expected) =>
        Assert.Equal(expected, PaperTable.Significant(value));

    /// <summary>By the schema that the Open XML SDK carries; Word refuses a file that breaks it.</summary>
    [Fact]
    public void TheWordFileIsValid()
    {
        var fit = Designs.Fit(Designs.Line(Designs.Pair(Stream(1), 60, 0, 0.5, _ => 0.5)));
        var tables = PaperTable.Of([RegressionEstimation.Run(fit, new(Estimator.LeastSquares))], null, One);
        using var file = WordprocessingDocument.Open(new MemoryStream(WordTable.Write(tables)), isEditable: false);
        Assert.Empty(
            new OpenXmlValidator()
                .Validate(file, TestContext.Current.CancellationToken)
                .Select(error => error.Description)
        );
    }
}
