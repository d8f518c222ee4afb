namespace CointegrationPS.Simulation;

/// <summary>What is added to the model's true curve. Each is one of the paper's alternatives.</summary>
public enum Departure
{
    None,
    Local,
    TruncatedSquare,
    Bump,
    Absolute,
    Square,
}
