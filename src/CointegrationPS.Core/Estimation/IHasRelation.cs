namespace CointegrationPS.Estimation;

/// <summary>A result that can be piped into any cmdlet that takes a series.</summary>
internal interface IHasRelation
{
    Relation ToRelation();
}
