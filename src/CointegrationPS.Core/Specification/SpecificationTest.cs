namespace CointegrationPS.Specification;

public enum SpecificationTest
{
    Snu,
    Mhm,
    Portmanteau,
}
