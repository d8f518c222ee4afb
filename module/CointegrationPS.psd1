@{
    RootModule           = 'CointegrationPS.psm1'
    ModuleVersion        = '1.1.0'
    GUID                 = '5f0c3a1e-7b54-4d0b-9a57-2c6e8d41b9f3'
    Author               = 'The CointegrationPS contributors'
    Copyright            = '(c) 2026 The CointegrationPS contributors. MIT licence.'
    Description          = 'Tests whether y has a long-run relation to a wandering, persistent x, and whether it is the assumed line or curve; estimates it, and monitors it for breaks.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('CointegrationPS.Format.ps1xml')
    TypesToProcess       = @('CointegrationPS.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'ConvertTo-CointegrationTable'
        'Export-CointegrationPlot'
        'Export-CointegrationReport'
        'Get-CointegrationDataLayout'
        'Get-ErrorCorrection'
        'Invoke-PanelAnalysis'
        'Find-RelatedPair'
        'Get-KernelRegression'
        'Get-LcvBandwidth'
        'Get-MemoryParameter'
        'Get-RegressionFit'
        'Get-RelationForecast'
        'Get-RelationRegime'
        'Import-CointegrationData'
        'Invoke-CointegrationAnalysis'
        'Invoke-MonteCarlo'
        'Invoke-Subsampling'
        'Merge-MonteCarloResult'
        'New-RelationMonitor'
        'New-SlmSeries'
        'Select-BlockSize'
        'Test-AdaptiveSpecification'
        'Test-Cointegration'
        'Test-MhmSpecification'
        'Test-PortmanteauSpecification'
        'Test-RelationRestriction'
        'Test-RelationStability'
        'Test-SnuSpecification'
        'Test-UnitRoot'
        'Update-RelationMonitor'
        'Watch-Relation'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('Cointegration', 'Econometrics', 'Statistics', 'TimeSeries', 'Bootstrap', 'PSEdition_Core')
        }
    }
}
