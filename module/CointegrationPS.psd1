@{
    RootModule           = 'CointegrationPS.psm1'
    ModuleVersion        = '1.2.0'
    GUID                 = '5f0c3a1e-7b54-4d0b-9a57-2c6e8d41b9f3'
    Author               = 'The CointegrationPS contributors'
    Copyright            = '(c) 2026 The CointegrationPS contributors. MIT licence.'
    Description          = 'Tests whether two series are cointegrated, whether the relation is the assumed line or curve, and whether it changed. Estimates it, forecasts from it and monitors it, also for panels and screens of pairs.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('CointegrationPS.Format.ps1xml')
    TypesToProcess       = @('CointegrationPS.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
                'Assert-Relation'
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
            Tags         = @('Cointegration', 'Econometrics', 'Statistics', 'TimeSeries', 'Bootstrap', 'Forecasting', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
            LicenseUri   = 'https://opensource.org/license/mit'
            ReleaseNotes = @'
1.2.0
- The verdict finds more relations, says when one changed, and comes faster.
- Get-RelationRegime dates the changes of a relation. Watch-Relation keeps watch from a scheduled job.
- An analysis, a fit, a regime or a screened pair can be piped into the next cmdlet, with its model.
- Forecasts in the data's own units, tables for a paper in Markdown, LaTeX and Word, and a panel test apart from common trends.
- Sample data, Stata's .dta files, and more calendars.
- Some wrong results are corrected. docs/upgrading.md in the module's folder lists them.
'@
        }
    }
}
